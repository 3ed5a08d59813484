"""Random work on the cadastres of two communes over the years, held against an oracle.

`town`, `law` and `oracle` know nothing of the plugin. `world` and `moves` do the same work in the files and in the
oracle, `answers` reads what the plugin says, and `properties` and `deliveries` compare the two.
"""
