package org.piniontcl.regex.automaton;

import java.util.Arrays;

/** A growable list of ints, which also serves as a stack. */
public final class IntList {
  private int[] items = new int[8];
  private int size;

  int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  int get(int index) {
    return items[index];
  }

  public void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, size * 2);
    }
    items[size++] = item;
  }

  public int pop() {
    return items[--size];
  }

  void truncate(int newSize) {
    size = newSize;
  }

  void sortFrom(int start) {
    Arrays.sort(items, start, size);
  }

  int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
