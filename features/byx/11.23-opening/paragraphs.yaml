format: 1
rule: BYX 11.23
title: Opening Process
paragraphs:
  - citation: BYX 11.23(a)
    title: Orders before the Opening
    sentences:
      - number: 1
        summary: Before Regular Trading Hours, a User joins the Opening Process by entering an RHO order.
        fingerprints:
          partial-post-only-removal: "1964d4381964d438"
      - number: 2
        summary: An order cancelled beforehand takes no part in the Opening.
        fingerprints:
          partial-post-only-removal: "0b156f210b156f21"
      - number: 3
        summary: An order that is not RHO takes no part in the Opening.
        fingerprints:
          partial-post-only-removal: "338a9263338a9263"
  - citation: BYX 11.23(a)(2)
    title: Which orders take part in the Opening
    sentences:
      - number: 1
        summary: Every RHO order may take part, except Post Only Orders, Minimum Quantity Orders and ISOs that (a)(1) has not converted.
        fingerprints:
          partial-post-only-removal: "42b14e1daa59f97e"
      - number: 2
        summary: A Reserve Order takes part with its displayed and its reserve shares.
        fingerprints:
          partial-post-only-removal: "90d746f990d746f9"
      - number: 3
        summary: A Discretionary Order takes part only as far as its ranked price.
        fingerprints:
          partial-post-only-removal: "ad1c1b4ead1c1b4e"
      - number: 4
        summary: Its discretionary range does not count in the Opening.
        fingerprints:
          partial-post-only-removal: "962258d2962258d2"
      - number: 5
        summary: Pegged and Mid-Point Peg Orders take part at their pegged prices.
        fingerprints:
          partial-post-only-removal: "2c575d842c575d84"
  - citation: BYX 11.23(e)
    title: Queuing orders during a halt
    sentences:
      - number: 1
        summary: During a halt, suspension or pause, orders queue for the Re-Opening, unless the halt follows a Level 3 Market Decline.
        fingerprints:
          partial-post-only-removal: "73ca2e2d73ca2e2d"
          reopening-outside-regular-hours: "5fe6c5ef5fe6c5ef"
  - citation: BYX 11.23(e)(1)
    title: How the Re-Opening works
    sentences:
      - number: 1
        summary: The Re-Opening works as the Opening does, but for the exceptions listed.
        fingerprints:
          partial-post-only-removal: "603ba5b57f9b039f"
          reopening-outside-regular-hours: "fb5a5d20fb5a5d20"
  - citation: BYX 11.23(e)(1)(A)
    title: Which orders take part in the Re-Opening
    sentences:
      - number: 1
        summary: Orders need not be RHO; IOC, FOK, Post Only and Minimum Quantity Orders are cancelled or rejected; other ISOs queue as non-ISOs.
        fingerprints:
          reopening-outside-regular-hours: "ed44e77415c200a1"
  - citation: BYX 11.23(e)(1)(B)
    title: Re-Opening price in Regular Trading Hours
    sentences:
      - number: 1
        summary: It is the midpoint of the first NBBO after the listing exchange has traded and quoted, or of the NBBO at its first quote if no trade follows within a second.
        fingerprints:
          reopening-outside-regular-hours: "be38d6588870e8ff"
  - citation: BYX 11.23(e)(1)(C)
    title: Re-Opening price outside Regular Trading Hours
    sentences:
      - number: 1
        summary: It is the NBBO midpoint one second after the first NBBO (Tape A) or the listing exchange's first two-sided quote (Tapes B and C).
        addedBy: reopening-outside-regular-hours
        fingerprints:
          reopening-outside-regular-hours: "0a84c1ac0a84c1ac"
  - citation: BYX 11.23(e)(2)
    title: Re-Opening at the Exchange's discretion
    sentences:
      - number: 1
        summary: While the conditions for a Re-Opening price are unmet, the Exchange may choose to open the security.
        fingerprints:
          reopening-outside-regular-hours: "c8dfc16cdaab7f9d"
      - number: 2
        summary: Orders are then handled as in paragraph (d).
        fingerprints:
          reopening-outside-regular-hours: "294201cc294201cc"
  - citation: BYX 11.23(e)(3)
    title: Automatic re-opening of NYSE-listed securities
    sentences:
      - number: 1
        summary: Outside Regular Trading Hours, an NYSE-listed security re-opens under (d) one second after the first NBBO that follows the resumption.
        deletedBy: reopening-outside-regular-hours
        fingerprints:
          reopening-outside-regular-hours: "b62be302e3b0c442"
