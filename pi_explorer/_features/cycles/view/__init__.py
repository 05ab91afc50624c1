"""The widgets of the cycles lab."""
