## The registries
