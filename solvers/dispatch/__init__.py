"""The hourly dispatch (Cap. 3 §3.2.2). `rolling.dispatch` is the way in."""
