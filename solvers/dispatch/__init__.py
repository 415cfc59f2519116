"""The hourly dispatch (Cap. 3 §3.2.2). The entry point is `rolling.dispatch`."""
