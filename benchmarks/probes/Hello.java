/** What a JVM takes to do next to nothing. */
public final class Hello {
  public static void main(String[] arguments) {
    System.out.println("hello");
  }
}
