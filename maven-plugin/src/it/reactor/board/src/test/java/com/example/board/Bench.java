package com.example.board;

import com.example.mpq3326a.Mpq3326aSimulator;

/** Compiles only if the tests have their chip. */
record Bench(Mpq3326aSimulator panel) {}
