"""Tables as people save them: what separates the cells, where the header is, which rows count."""
