"""What differs between two deliveries, or between two states of one cadastre."""
