"""What a car in Europe sends, byte by byte, before any security: a CAM in a GeoNetworking packet."""
