# The squares are the binary digits of "count", which a test can read off the glass.
version: 1
tags:
  count: {topic: plant/count}
  door: {gpio: door}
  horn: {gpio: horn, write: true}
alarms:
  - {id: door, when: {tag: door}, text: Door open}
outputs:
  - {tag: horn, when: {tag: alarms.unacknowledged}}
pages:
  - id: count
    widgets:
      - {type: rect, fill: true, box: [0, 28, 8, 8], visible: {tag: count, bit: 0}}
      - {type: rect, fill: true, box: [10, 28, 8, 8], visible: {tag: count, bit: 1}}
      - {type: rect, fill: true, box: [20, 28, 8, 8], visible: {tag: count, bit: 2}}
      - {type: rect, fill: true, box: [30, 28, 8, 8], visible: {tag: count, bit: 3}}
      - {type: button, text: "14", box: [80, 22, 44, 20], action: {publish: plant/count, payload: "14"}}
  - id: full
    widgets:
      - {type: rect, fill: true, box: [0, 28, 40, 8]}
