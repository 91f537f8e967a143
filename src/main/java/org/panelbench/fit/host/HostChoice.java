package org.panelbench.fit.host;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Host;
import org.panelbench.spec.Plan;

/**
 * The host that the plan is for.
 *
 * @param carried the host itself where it is not a bundled one, so that the project opens on another computer
 */
public record HostChoice(@JsonProperty(required = true) String key, @Nullable Host carried) {
    public static final Plan.Key<HostChoice> KEY = new Plan.Key<>("host", HostChoice.class);

    public HostChoice {
        if (carried != null && carried.format() > Host.FORMAT) {
            throw new BadInput("the host has format " + carried.format() + ", which needs a newer Panelbench");
        }
    }

    public static Optional<HostChoice> in(Plan plan) {
        return plan.get(KEY);
    }

    public static Plan choose(Plan plan, Host host, boolean bundled) {
        return plan.with(KEY, new HostChoice(host.key(), bundled ? null : host));
    }
}
