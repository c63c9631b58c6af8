package takt.core;

/** The queue of Dijkstra's algorithm: numbered nodes by a distance that the caller lowers. */
public final class NodeHeap {
  private final long[] distance;
  private final int[] nodes;

  /** Each node's place in the heap, counted from 1; 0 if it is not there. */
  private final int[] place;

  private int size;

  /** The array is shared with the caller. */
  public NodeHeap(long[] distance) {
    this.distance = distance;
    nodes = new int[distance.length + 1];
    place = new int[distance.length];
  }

  public boolean isEmpty() {
    return size == 0;
  }

  /** Adds a node, or moves it up after its distance has fallen. */
  public void lowered(int node) {
    int at = place[node] == 0 ? ++size : place[node];
    for (; at > 1 && distance[nodes[at / 2]] > distance[node]; at /= 2) {
      put(nodes[at / 2], at);
    }
    put(node, at);
  }

  public int takeNearest() {
    int nearest = nodes[1];
    int moved = nodes[size--];
    int at = 1;
    for (int child = 2; child <= size; child = 2 * at) {
      if (child < size && distance[nodes[child + 1]] < distance[nodes[child]]) {
        child++;
      }
      if (distance[nodes[child]] >= distance[moved]) {
        break;
      }
      put(nodes[child], at);
      at = child;
    }
    put(moved, at);
    place[nearest] = 0;
    return nearest;
  }

  public void clear() {
    for (; size > 0; size--) {
      place[nodes[size]] = 0;
    }
  }

  private void put(int node, int at) {
    nodes[at] = node;
    place[node] = at;
  }
}
