"""One module for each page. A view takes a `Visit`, and returns a `Page` or a `Download`."""
