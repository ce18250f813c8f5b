package org.forces.protocol.capture;

import java.net.InetSocketAddress;
import org.forces.protocol.Bytes;

/**
 * The bytes of one SCTP user message on a ForCES channel.
 *
 * @param frame the number, from 1, of the frame that completed it
 * @param from the sender's address and SCTP port
 */
public record CapturedMessage(long frame, InetSocketAddress from, InetSocketAddress to, int ppid, Bytes bytes) {}
