version: 1
tags:
  wind: {topic: weather/wind/direction, unit: °, decimals: 0, stale: 1m}
pages:
  - id: wind
    widgets:
      - type: row
        widgets:
          - {type: example.compass, tag: wind, needle: red}
          - {type: value, tag: wind, label: Wind}
