"""The lab in which triangles are placed by hand: its drawings and its challenges."""
