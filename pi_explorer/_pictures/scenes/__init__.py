"""Engine values as plain shapes. Nothing here knows how a shape gets onto a screen or a page."""
