"""Works out prices from a finished schedule. They follow the regulation's rule, and are never taken from a dual."""
