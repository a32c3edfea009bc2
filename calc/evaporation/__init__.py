"""What every evaporator shares: the solution, heat transfer in the tubes, the body, and the condenser."""
