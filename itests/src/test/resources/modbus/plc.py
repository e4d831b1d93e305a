"""A PLC on pymodbus, over TCP or RTU: plc.py tcp PORT, or plc.py rtu DEVICE."""

import sys

from pymodbus.datastore import (
    ModbusSequentialDataBlock,
    ModbusServerContext,
    ModbusSlaveContext,
)
from pymodbus.server import StartSerialServer, StartTcpServer
from pymodbus.transaction import ModbusRtuFramer


def main(kind: str, place: str) -> None:
    """Serves unit 1 until it is ended."""
    unit = ModbusSlaveContext(
        hr=ModbusSequentialDataBlock(0, [65511, 0x00A5, 0x5055, 0x4D50]),
        ir=ModbusSequentialDataBlock(0, [32768, 17254]),
        co=ModbusSequentialDataBlock(0, [False, False]),
        di=ModbusSequentialDataBlock(0, [False, True]),
        zero_mode=True,
    )
    context = ModbusServerContext(slaves={1: unit}, single=False)
    if kind == "tcp":
        StartTcpServer(context=context, address=("127.0.0.1", int(place)), allow_reuse_address=True)
    else:
        StartSerialServer(context=context, framer=ModbusRtuFramer, port=place, baudrate=115200)


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2])
