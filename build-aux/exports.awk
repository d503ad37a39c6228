# Reads exports.txt. Prints the version script for library=release or library=debug, or with
# groups="..." the names in those groups. size_t is the letter that stands for %.
/^#/ { next }
/^\[/ {
    gsub(/[][]/, "")
    group = $1
    node = (group == "process" ? "MSVCCOMPAT_PROCESS_" : \
            library == "debug" ? "MSVCCOMPAT_DEBUG_" : "MSVCCOMPAT_") $2
    versioned = group == "process" || group == "both" || (group == "debug" && library == "debug")
    if (versioned && !(node in members))
        nodes[++node_count] = node
    next
}
{
    gsub(/%/, size_t)
    for (i = 1; i <= NF; i++)
        if (index(" " groups " ", " " group " ") && !index($i, "*"))
            print $i
        else if (versioned)
            members[node] = members[node] "    " $i ";\n"
}
END {
    # There is no "local: *", which would hide the replaced names. Visibility hides the rest.
    for (i = 1; groups == "" && i <= node_count; i++)
        printf "%s {\n%s};\n", nodes[i], members[nodes[i]]
}
