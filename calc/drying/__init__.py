"""What dryers share: humid gas, balances, kinetics and the equipment round a convective dryer."""
