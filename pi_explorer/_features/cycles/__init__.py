"""The alternating cycles lab: four views of G, H or H − E₀, as scenes and sentences."""
