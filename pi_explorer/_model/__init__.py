"""The user's document, its result and its link, and the words and measures that all layers share."""
