models:
  - name: dispatch_limits
    description: >-
      One row per interval and dispatched unit: the MW that the dispatch may move, over what the river makes it release
      (Anexo 22 §6.1), and the least of them where it must run (Anexo 14). A unit keeps the room for reserve that its
      rules ask.
