### Machine-translated from English.

## The registries
