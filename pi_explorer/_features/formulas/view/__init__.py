"""The widgets of the formula lab."""
