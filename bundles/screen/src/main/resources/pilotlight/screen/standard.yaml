# What a panel shows until it is given a screen.
version: 1
pages:
  - id: status
    widgets:
      - {type: text, text: "{system.node}", size: 20, overflow: wrap, align: center}
      - {type: line, color: dim}
      - {type: text, text: "{system.ip}", size: 11, overflow: wrap, align: center, height: 30%}
      - type: text
        text: "Broker {system.broker}"
        tag: system.broker
        overflow: wrap
        align: center
        height: 25%
        color: amber
        colors: [{when: {equals: true}, color: green}]
