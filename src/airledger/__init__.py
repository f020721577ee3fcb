"""Air emission inventories that anyone can rerun and audit."""
