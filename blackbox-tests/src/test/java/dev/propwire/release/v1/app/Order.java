package dev.propwire.release.v1.app;

import dev.propwire.annotations.PropertyClass;
import dev.propwire.release.v1.library.Animal;
import dev.propwire.release.v1.library.Box;
import dev.propwire.release.v1.library.Entity;
import dev.propwire.release.v1.library.Gauge;
import dev.propwire.release.v1.library.Level;
import dev.propwire.release.v1.library.Money;
import dev.propwire.release.v1.library.Payment;
import dev.propwire.release.v1.library.Ticket;
import dev.propwire.release.v1.library.Widths;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Holds each kind of type that the library has. */
@PropertyClass
record Order(
    Entity buyer,
    Level level,
    Money total,
    Ticket ticket,
    Box<Level> box,
    Box<Customer> boxedCustomer,
    List<Animal> animals,
    Map<Level, Payment> payments,
    Optional<Gauge> gauge,
    Widths.Wider wider) {}
