"""A granulator in which a suspension dries, film upon film, on fluidised granules."""
