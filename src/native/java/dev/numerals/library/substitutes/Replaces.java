package dev.numerals.library.substitutes;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Makes a static method the body of the method with the same name and parameters in another class. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Replaces {
    /** The class's name. */
    String value();

    /** The method's name, where Java does not allow it as the substitute's own. */
    String name() default "";

    Kind kind() default Kind.STATIC_METHOD;

    /** TeaVM lacks the method. The build fails if this is not the truth, so that a new TeaVM cannot skip a substitute. */
    boolean missing() default false;

    enum Kind {
        STATIC_METHOD,
        /** The first parameter stands for {@code this}. */
        INSTANCE_METHOD,
        /** The result goes to the constructor that takes just that. */
        CONSTRUCTOR
    }
}
