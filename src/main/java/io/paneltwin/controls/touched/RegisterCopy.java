package io.paneltwin.controls.touched;

import io.paneltwin.controls.Memory;
import io.paneltwin.controls.format.TouchLayouts.RegisterCopyFields;

/**
 * The key of DGUS I that copies all registers to variables, where controls can edit them, or back.
 */
final class RegisterCopy implements Behavior {
  private final byte[] registers = new byte[256];

  @Override
  public void tap(Press press) {
    Memory memory = press.stage.memory;
    if (RegisterCopyFields.ACTION.of(press.record) == RegisterCopyFields.TO_VARIABLES) {
      press.stage.host.readRegisters(registers);
      for (int i = 0; i < registers.length; i++) {
        memory.setWord(RegisterCopyFields.FIRST_VP + i, registers[i] & 0xFF);
      }
    } else {
      for (int i = 0; i < registers.length; i++) {
        registers[i] = (byte) memory.word(RegisterCopyFields.FIRST_VP + i);
      }
      press.stage.host.writeRegisters(0, registers, registers.length);
    }
    press.turnPage();
  }
}
