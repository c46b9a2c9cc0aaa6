version: 1
default_architecture: hexagonal
