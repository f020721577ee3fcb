"""Files of other systems: EPA's and the Census Bureau's in, FF10 out."""
