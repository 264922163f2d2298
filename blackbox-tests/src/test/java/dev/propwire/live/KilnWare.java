package dev.propwire.live;

import dev.propwire.annotations.PropertyClass;

@PropertyClass(discriminator = "type")
sealed interface KilnWare permits KilnTile, KilnVase {}
