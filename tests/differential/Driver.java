import java.io.*;
import java.util.*;

/** Runs a script on the JDK's collections and prints a line for each command. Mirrors driver.ts. */
@SuppressWarnings("unchecked")
public class Driver {
  static final StringBuilder calls = new StringBuilder();
  static final Map<String, Object> pool = new HashMap<>();
  static final Object[] collections = new Object[2];
  static String kind, hashRule, equalsRule, orderRule;
  static Comparator<Object> comparator;
  static int comparisons;

  static final class Key implements Comparable<Key> {
    final int id;
    int value;

    Key(int id) {
      this.id = id;
      this.value = id / 2;
    }

    @Override public int hashCode() {
      calls.append(" h").append(id);
      return switch (hashRule) {
        case "constant" -> 7;
        case "few" -> value % 5;
        case "low-bits-zero" -> value << 4;
        case "high-bits" -> value << 20;
        case "per-object" -> id * 0x61c88647;
        default -> value * 0x61c88647;
      };
    }

    @Override public boolean equals(Object other) {
      calls.append(" e").append(id).append(':').append(show(other));
      if (!(other instanceof Key key)) return false;
      return switch (equalsRule) {
        case "asymmetric" -> value == key.value && id <= key.id;
        case "near" -> Math.abs(value - key.value) <= 5;
        case "never" -> false;
        default -> value == key.value;
      };
    }

    @Override public int compareTo(Key other) {
      calls.append(" t").append(id).append(':').append(other.id);
      return Integer.compare(value, other.value);
    }
  }

  static Comparator<Object> makeComparator() {
    if (orderRule.equals("natural")) return null;
    Comparator<Key> rule = switch (orderRule) {
      case "ties" -> (a, b) -> a.value / 4 - b.value / 4;
      case "overflow" -> (a, b) -> a.value * 0x61c88647 - b.value * 0x61c88647;
      case "never-zero" -> (a, b) -> a.value < b.value ? -1 : 1;
      case "never-negative" -> (a, b) -> a.value > b.value ? 1 : 0;
      case "cyclic" -> (a, b) -> Math.floorMod(a.value - b.value + 15, 31) - 15;
      case "fickle" -> (a, b) -> (a.value - b.value) * (++comparisons % 7 == 0 ? -1 : 1);
      default -> Comparator.nullsFirst(
          Comparator.<Key, Integer>comparing(key -> key.value % 3)
              .thenComparing(key -> "n" + key.value)
              .reversed());
    };
    return (a, b) -> {
      calls.append(" c").append(show(a)).append(':').append(show(b));
      return rule.compare((Key) a, (Key) b);
    };
  }

  static Object parse(String token) {
    String rest = token.substring(1);
    return switch (token.charAt(0)) {
      case 'k' -> pool.computeIfAbsent(token, t -> new Key(Integer.parseInt(rest)));
      case 'a' -> pool.computeIfAbsent(token, t -> new ArrayList<>(List.of(Integer.parseInt(rest) / 2)));
      case 'i' -> Integer.valueOf(rest);
      case 'l' -> Long.valueOf(rest);
      case 'd' -> Double.valueOf(Double.longBitsToDouble(Long.parseLong(rest)));
      case 'b' -> Boolean.valueOf(rest);
      case 's' -> rest;
      default -> null;
    };
  }

  static String show(Object value) {
    if (value == null) return "null";
    if (value instanceof Key key) return "k" + key.id;
    if (value instanceof Integer) return "i" + value;
    if (value instanceof Long) return "l" + value;
    if (value instanceof Double number) return "d" + Double.doubleToLongBits(number);
    if (value instanceof Boolean) return "b" + value;
    if (value instanceof Map.Entry<?, ?> entry) return show(entry.getKey()) + "=" + show(entry.getValue());
    if (value instanceof List) return "a" + value.toString().replace(" ", "");
    return "s" + value;
  }

  static Object create(Integer capacity) {
    return switch (kind) {
      case "HashMap" -> capacity == null ? new HashMap<>() : new HashMap<>(capacity);
      case "HashSet" -> capacity == null ? new HashSet<>() : new HashSet<>(capacity);
      case "TreeMap" -> new TreeMap<>(comparator);
      default -> new TreeSet<>(comparator);
    };
  }

  static Object copy(Object source) {
    return switch (kind) {
      case "HashMap" -> new HashMap<>((Map<Object, Object>) source);
      case "HashSet" -> new HashSet<>((Set<Object>) source);
      case "TreeMap" -> new TreeMap<>((SortedMap<Object, Object>) source);
      default -> new TreeSet<>((SortedSet<Object>) source);
    };
  }

  static Integer combine(Integer old, Integer value) {
    if (value == null) return null;
    int sum = (old == null ? 0 : old) + value;
    return sum % 5 == 0 ? null : sum;
  }

  static boolean chosen(Object key, int choice) {
    return show(key).hashCode() % 9 == choice;
  }

  static Object onMap(String name, Map<Object, Integer> map, Map<Object, Integer> other, Object key, Integer value) {
    TreeMap<Object, Integer> tree = map instanceof TreeMap<Object, Integer> sorted ? sorted : null;
    return switch (name) {
      case "put" -> map.put(key, value);
      case "get" -> map.get(key);
      case "getOrDefault" -> map.getOrDefault(key, value);
      case "remove" -> map.remove(key);
      case "removeValue" -> map.remove(key, value);
      case "containsKey" -> map.containsKey(key);
      case "containsValue" -> map.containsValue(value);
      case "putIfAbsent" -> map.putIfAbsent(key, value);
      case "replace" -> map.replace(key, value);
      case "replaceValue" -> map.replace(key, value, 1);
      case "computeIfAbsent" -> map.computeIfAbsent(key, k -> value);
      case "computeIfPresent" -> map.computeIfPresent(key, (k, old) -> combine(old, value));
      case "compute" -> map.compute(key, (k, old) -> combine(old, value));
      case "merge" -> map.merge(key, value, Driver::combine);
      case "computeReentrant" -> map.computeIfAbsent(key, k -> { map.put(k, value); return value; });
      case "putAll" -> { map.putAll(other); yield null; }
      case "clear" -> { map.clear(); yield null; }
      case "removeIf" -> map.entrySet().removeIf(entry -> chosen(entry.getKey(), value));
      case "removeInLoop" -> { for (Object k : map.keySet()) if (chosen(k, value)) map.remove(k); yield null; }
      case "putInLoop" -> { for (Object k : map.keySet()) if (chosen(k, value)) map.put(key, value); yield null; }
      case "firstKey" -> map.isEmpty() ? null : tree.firstKey();
      case "lastKey" -> map.isEmpty() ? null : tree.lastKey();
      case "firstEntry" -> tree.firstEntry();
      case "lastEntry" -> tree.lastEntry();
      case "pollFirstEntry" -> tree.pollFirstEntry();
      case "pollLastEntry" -> tree.pollLastEntry();
      case "lowerKey" -> tree.lowerKey(key);
      case "floorKey" -> tree.floorKey(key);
      case "ceilingKey" -> tree.ceilingKey(key);
      case "higherKey" -> tree.higherKey(key);
      case "lowerEntry" -> tree.lowerEntry(key);
      case "floorEntry" -> tree.floorEntry(key);
      case "ceilingEntry" -> tree.ceilingEntry(key);
      case "higherEntry" -> tree.higherEntry(key);
      default -> throw new IllegalArgumentException(name);
    };
  }

  static Object onSet(String name, Set<Object> set, Set<Object> other, Object key, Integer value) {
    TreeSet<Object> tree = set instanceof TreeSet<Object> sorted ? sorted : null;
    return switch (name) {
      case "add" -> set.add(key);
      case "contains" -> set.contains(key);
      case "remove" -> set.remove(key);
      case "addAll" -> set.addAll(other);
      case "containsAll" -> set.containsAll(other);
      case "removeAll" -> set.removeAll(other);
      case "retainAll" -> set.retainAll(other);
      case "clear" -> { set.clear(); yield null; }
      case "removeIf" -> set.removeIf(item -> chosen(item, value));
      case "removeInLoop" -> { for (Object item : set) if (chosen(item, value)) set.remove(item); yield null; }
      case "first" -> set.isEmpty() ? null : tree.first();
      case "last" -> set.isEmpty() ? null : tree.last();
      case "pollFirst" -> tree.pollFirst();
      case "pollLast" -> tree.pollLast();
      case "lower" -> tree.lower(key);
      case "floor" -> tree.floor(key);
      case "ceiling" -> tree.ceiling(key);
      case "higher" -> tree.higher(key);
      default -> throw new IllegalArgumentException(name);
    };
  }

  static Object run(String name, int target, Object key, Integer value) {
    Object self = collections[target], other = collections[1 - target];
    switch (name) {
      case "copy": collections[target] = copy(other); return null;
      case "equals": return self.equals(other);
      case "hashCode": return self.hashCode();
      case "mutate":
        if (key instanceof Key mutable) mutable.value = value;
        if (key instanceof List) ((List<Object>) key).add(value);
        return null;
      default:
        return self instanceof Map
            ? onMap(name, (Map<Object, Integer>) self, (Map<Object, Integer>) other, key, value)
            : onSet(name, (Set<Object>) self, (Set<Object>) other, key, value);
    }
  }

  static String execute(String[] words) {
    if (words[0].equals("new")) {
      kind = words[1];
      hashRule = words[2];
      equalsRule = words[3];
      orderRule = words[4];
      comparator = makeComparator();
      comparisons = 0;
      pool.clear();
      Arrays.setAll(collections, index -> create((Integer) parse(words[5])));
      return "new";
    }
    calls.setLength(0);
    int target = Integer.parseInt(words[1]);
    String result;
    try {
      result = show(run(words[0], target, parse(words[2]), (Integer) parse(words[3])));
    } catch (ConcurrentModificationException error) {
      result = "ConcurrentModificationError";
    } catch (NullPointerException | ClassCastException error) {
      result = "TypeError";
    }
    Collection<?> items = collections[target] instanceof Map<?, ?> map ? map.entrySet() : (Set<?>) collections[target];
    StringJoiner contents = new StringJoiner(" ");
    for (Object item : items) contents.add(show(item));
    return result + "|" + items.size() + "|" + contents + "|" + calls;
  }

  public static void main(String[] arguments) throws IOException {
    var input = new BufferedReader(new InputStreamReader(System.in, "UTF-8"));
    try (var output = new BufferedWriter(new OutputStreamWriter(System.out, "UTF-8"), 1 << 16)) {
      for (String line; (line = input.readLine()) != null; ) output.write(execute(line.split(" ")) + "\n");
    }
  }
}
