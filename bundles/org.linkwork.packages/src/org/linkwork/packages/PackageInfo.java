package org.linkwork.packages;

/** A package that a project uses. {@code sha256} is the checksum of its archive, in hexadecimal. */
public record PackageInfo(String name, String version, String sha256) {
    /** Such as "acme-drives 1.2.0". */
    public String title() {
        return name + " " + version;
    }
}
