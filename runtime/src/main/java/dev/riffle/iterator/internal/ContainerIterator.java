package dev.riffle.iterator.internal;

/**
 * Marks the iterators of random containers. An algorithm that writes to a container reads such an
 * iterator first, since it may be that container's own.
 */
public interface ContainerIterator {}
