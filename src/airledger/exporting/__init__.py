"""One module per format of `airledger export`."""
