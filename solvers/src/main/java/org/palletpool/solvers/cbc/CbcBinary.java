package org.palletpool.solvers.cbc;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.palletpool.solvers.internal.answer.Answer;
import org.palletpool.solvers.internal.answer.UnreadableAnswerException;

/**
 * Reader of CBC's {@code -saveSolution}: the counts of rows and columns as integers, and then as doubles the objective,
 * the rows' activities and duals, and the columns' values and reduced costs.
 */
final class CbcBinary {
    private CbcBinary() {}

    static void read(byte[] file, Answer answer) throws UnreadableAnswerException {
        if (file.length == 0) {
            return;
        }
        try {
            ByteBuffer bytes = ByteBuffer.wrap(file).order(ByteOrder.nativeOrder());
            int rows = bytes.getInt();
            int columns = bytes.getInt();
            answer.requireSize(rows, columns);
            double[] numbers = new double[1 + 2 * rows + columns];
            bytes.asDoubleBuffer().get(numbers);
            for (int row = 0; row < rows; row++) {
                answer.setDual(row, numbers[1 + rows + row]);
            }
            for (int column = 0; column < columns; column++) {
                answer.setValue(column, numbers[1 + 2 * rows + column]);
            }
        } catch (BufferUnderflowException cutOff) {
            throw new UnreadableAnswerException("is cut off");
        }
    }
}
