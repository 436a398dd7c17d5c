package io.saddlery.api;

/** Bad usage or input. The message is one sentence for the user, and names the cause. */
public class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception with the sentence to show. */
    public InvalidInputException(String message) {
        super(message);
    }

    /** Creates the exception with the sentence to show and the failure behind it. */
    public InvalidInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
