"""Speed and memory, measured. Nothing here runs in the tests."""
