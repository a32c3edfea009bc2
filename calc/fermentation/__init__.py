"""The steps that every yeast fermenter shares: regime, oxygen demand, broth properties and heat balance."""
