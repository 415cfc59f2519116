"""The documents of the operator's week and day: programmes, daily results, and a page of each for every agent."""
