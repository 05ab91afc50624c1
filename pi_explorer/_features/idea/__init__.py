"""The whole idea in ten minutes: a few screens, each with one picture and one thing to do."""
