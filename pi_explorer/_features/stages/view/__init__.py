"""The widgets of the stage pages."""
