version: 1
tags:
  load: {source: {type: example.load, minutes: 5}, decimals: 2, stale: 15s}
pages:
  - id: load
    widgets:
      - {type: value, tag: load, label: Load}
