"""Water properties, friction, fittings and part-full flow."""
