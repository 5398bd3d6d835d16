format: 1
rule: BYX 11.1
title: Hours of Trading and Trading Days
paragraphs:
  - citation: BYX 11.1(a)
    title: When orders may be entered and executed
    sentences:
      - number: 1
        summary: Orders are taken from 6:00 a.m. to 8:00 p.m. Eastern Time.
        fingerprints:
          partial-post-only-removal: "31da5f1331da5f13"
      - number: 2
        summary: An order entered before 7:00 a.m. cannot trade until the session that its time in force selects begins.
        fingerprints:
          partial-post-only-removal: "1dae474d1dae474d"
      - number: 3
        summary: Before 7:00 a.m. the Exchange refuses Post Only, ISO, RPI, IOC and FOK orders, RHO Minimum Quantity Orders, and market orders that are neither RHO nor Stop Orders.
        fingerprints:
          partial-post-only-removal: "d3609d683873e95b"
      - number: 4
        summary: When the Early Trading Session starts, the waiting orders are handled oldest first, each by its own terms.
        fingerprints:
          partial-post-only-removal: "b504e3e6b504e3e6"
      - number: 5
        summary: Orders may trade or be routed in any of the four sessions.
        fingerprints:
          partial-post-only-removal: "2695985c2695985c"
