package com.example.board;

/** Prints a reset value from each execution. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.out.println("local " + com.example.boardfan.Speed.RESET.target());
    System.out.println("published " + com.example.quietfan.Speed.RESET.target());
  }
}
