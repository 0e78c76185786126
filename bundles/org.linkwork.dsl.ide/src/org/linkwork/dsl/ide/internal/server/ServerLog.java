package org.linkwork.dsl.ide.internal.server;

import com.google.common.base.Throwables;
import org.apache.log4j.ConsoleAppender;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.apache.log4j.PatternLayout;
import org.apache.log4j.spi.Filter;
import org.apache.log4j.spi.LoggingEvent;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;

/** The server's log. Standard output belongs to the protocol. */
public final class ServerLog {
    private ServerLog() {}

    public static void toStandardError() {
        ConsoleAppender appender = new ConsoleAppender(new PatternLayout("%p: %m%n"), ConsoleAppender.SYSTEM_ERR);
        appender.addFilter(new Filter() {
            /** A request that is refused gets its answer, and is no fault of the server's. */
            @Override
            public int decide(LoggingEvent event) {
                var thrown = event.getThrowableInformation();
                return thrown != null
                                && Throwables.getRootCause(thrown.getThrowable()) instanceof ResponseErrorException
                        ? DENY
                        : NEUTRAL;
            }
        });
        Logger.getRootLogger().removeAllAppenders();
        Logger.getRootLogger().addAppender(appender);
        Logger.getRootLogger().setLevel(Level.WARN);
    }

    static void defect(String message, Throwable cause) {
        Logger.getLogger(ServerLog.class).error(message, cause);
    }
}
